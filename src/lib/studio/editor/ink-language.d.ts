// The package's exports leave its own types out.
declare module '@mavnn/codemirror-lang-ink' {
	export function InkLanguageSupport(config: object): import('@codemirror/language').LanguageSupport;
}
