import type { Plugin } from 'vite';
import { shippedData, shippedStories } from './shipped-content';

const MODULES: Record<string, () => unknown> = {
	'virtual:heartwood/data': shippedData,
	'virtual:heartwood/stories': shippedStories
};

/** Turns `content/` into two modules, so that neither the ink compiler nor a YAML parser reaches players. */
export function contentPlugin(): Plugin {
	return {
		name: 'heartwood-content',
		resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
		load(id) {
			const build = MODULES[id.slice(1)];
			return build && `export default JSON.parse(${JSON.stringify(JSON.stringify(build()))});`;
		}
	};
}
