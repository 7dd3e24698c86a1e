// Which of a bundler's modules are lexicons.

/** A file's name, and the query or fragment that the import gave it. */
export const LEXICON = /\.lexicon(\?.*|#[^/\\]*)?$/;

/** Such an import asks for the file itself, or for something that the bundler makes around it. */
export const AS_ASSET = /\.lexicon\?(?:.*&)?(?:raw|url|inline|no-inline|worker|sharedworker)(?:[&=#]|$)/;

export const AS_TEXT = /\.lexicon\?raw$/;

/** A module that another plug-in has made up, such as the one that stands for a `require`. */
const PROXY = /^\0.*\.lexicon\?/;

export const ID_FILTER = { id: { include: LEXICON, exclude: [AS_ASSET, PROXY] } };

export function pathOf(id: string): string {
  return id.replace(LEXICON, ".lexicon");
}

export function isInstalled(path: string): boolean {
  return /[/\\]node_modules[/\\]/.test(path);
}
