export const isInk = (path: string): boolean => /\.ink$/i.test(path);
/** Compiled ink, if its content says so: Inky and Unity give it no ending of its own. */
export const mayBeCompiled = (path: string): boolean => /\.js(on)?$/i.test(path);
export const isZip = (path: string): boolean => /\.zip$/i.test(path);

/** What operating systems and editors leave beside a writer's files. */
export const isLitter = (name: string): boolean => /^(\.(?!\.$)|~\$|__MACOSX$|node_modules$)/.test(name);

/** A story that was saved under the wrong ending. Other files, such as a README, are no concern of ours. */
export const isMisnamed = (path: string): boolean => /\.ink\.(txt|docx?|odt|rtf)$/i.test(path);
