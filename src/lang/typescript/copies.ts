/*
 * Sites often keep a copy of a library among their own scripts. As Linguist does, we know the common ones by name.
 * Each has a glob of its own, since a rule's `ignores` get only the globs that its repository needs.
 */

const words = (text: string): string[] => text.split(/\s+/);

/** A script with one of these names is the library. */
const PLAIN =
  words(`ckeditor dojo html5shiv jquery jquery-migrate jquery-ui knockout MochiKit modernizr mootools
  scriptaculous tiny_mce zepto`);

/** Teams name their own scripts so too, so it takes a version or a folder of that name. */
const AMBIGUOUS =
  words(`angular backbone bootstrap d3 ember handlebars leaflet lodash moment prototype react react-dom
  require select2 underscore vue`);

export const COPY_GLOBS = [
  ...words("bower_components jspm_packages ace-builds extjs MathJax tiny_mce").map((name) => `**/${name}/**`),
  ...PLAIN.map((name) => `**/${name}{.js,-[0-9]*.js,.custom*.js}`),
  ...AMBIGUOUS.map((name) => `**/${name}{-[0-9]*,.v[0-9]*,/${name},/js/${name}}.js`),
  "**/jquery/jquery*.js",
  "**/jquery.{ui,effects}.*.js",
  "**/codemirror/{lib,mode,addon,keymap}/**",
];
