id: argparse-type-bool
invalid:
  - |
    parser.add_argument("--cache", type=bool, default=True)
valid:
  - |
    parser.add_argument("--cache", action=argparse.BooleanOptionalAction, default=True)
  - |
    parser.add_argument("--jobs", type=int)
  - |
    parser.add_argument("--cache", type=bool, action=argparse.BooleanOptionalAction)
  - |
    option = click.option("--cache", type=bool)
