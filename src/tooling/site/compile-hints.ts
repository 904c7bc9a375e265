import type { Plugin } from 'vite';

/** Chrome then compiles the whole script on another thread as it arrives, not each function when it is first called. */
const HINT = '//# allFunctionsCalledOnLoad\n';

/** Gives the hint to the scripts that hold these modules, named by the ends of their paths, and to all that they import. */
export function compileHints(modules: readonly string[]): Plugin {
	return {
		name: 'heartwood-compile-hints',
		applyToEnvironment: ({ name }) => name === 'client',
		generateBundle: {
			// The hint counts only on the first line, and Vite writes a line of its own there.
			order: 'post',
			handler(_, bundle) {
				const scripts = Object.values(bundle).filter((file) => file.type === 'chunk');
				const hinted = new Set(
					modules.map(
						(path) =>
							scripts.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(path))) ??
							this.error(`No script holds ${path}, which is listed for a compile hint.`)
					)
				);
				for (const script of hinted) {
					script.code = HINT + script.code;
					for (const other of scripts) if (script.imports.includes(other.fileName)) hinted.add(other);
				}
			}
		}
	};
}
