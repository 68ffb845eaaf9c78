id: argparse-type-bool
language: python
severity: error
message: bool makes any text true, even "False". Use action="store_true" or argparse.BooleanOptionalAction.
note: "`argparse` calls `bool` on the option's text, so `--verbose False` turns the option on."
rule:
  all:
    - matches: type-bool
    - matches: of-add-argument
utils:
  type-bool: { kind: keyword_argument, regex: ^type\s*=\s*bool$ }
  of-add-argument:
    inside:
      kind: argument_list
      follows: { regex: \.add_argument$ }
      not: { has: { regex: ^(action|location)\s*= } }
      has: { kind: string, regex: ^.- }
metadata:
  title: Do not give `argparse` an option of `type=bool`
  blindSpots:
    - It cannot tell `argparse` from a subclass that reads `bool` in its own way.
  fixedIn:
    repo: opendatahub-io/vllm-tgis-adapter
    commit: 50b020b6393d48bf9d01fddddf1b72553bce7b2f
    path: src/vllm_tgis_adapter/tgis_utils/args.py
