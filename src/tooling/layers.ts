import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Rule } from 'eslint';
import { packageRoot } from './package-root';

/** @public Read by eslint.config.js. */
export const SIMULATION = ['kernel', 'character', 'world', 'story', 'speech', 'daily', 'game'];

/** Each layer of src/lib, and the layers that it may import. */
const LAYERS: Record<string, string[]> = {
	kernel: [],
	character: ['kernel'],
	world: ['kernel', 'character'],
	story: ['kernel'],
	speech: ['kernel', 'story'],
	daily: ['kernel', 'character', 'world', 'story', 'speech'],
	game: SIMULATION,
	language: ['kernel', 'story'],
	authoring: [...SIMULATION, 'language'],
	playtest: [...SIMULATION, 'language', 'authoring'],
	storage: [...SIMULATION, 'language'],
	art: ['kernel', 'language'],
	runtime: [...SIMULATION, 'language', 'storage', 'authoring', 'art'],
	ui: ['kernel', 'story', 'language', 'storage', 'authoring', 'art', 'runtime'],
	studio: [...SIMULATION, 'language', 'storage', 'authoring', 'playtest', 'art', 'runtime', 'ui']
};

/** The folders of `ui`. Each may import only those before it. */
const UI = [
	...['parts', 'translation', 'install', 'pictures', 'scene', 'first-line', 'story', 'bubbles', 'touch'],
	...['controls', 'sound', 'house', 'packs', 'safety', 'panels', 'play', 'shared-pack']
];

const LIB = join(packageRoot, 'src', 'lib');

/** Why one file may not import another, if it may not. Both paths are from src/lib. */
function whyBarred(from: string, to: string, typesOnly = false): string | undefined {
	const [[layer = '', folder = ''], [otherLayer = '', otherFolder = '']] = [from.split('/'), to.split('/')];
	if (layer === 'ui' && otherLayer === 'ui') {
		if (!UI.includes(otherFolder)) return `ui/${otherFolder} has no place in src/tooling/layers.ts.`;
		return UI.indexOf(otherFolder) > UI.indexOf(folder)
			? `ui/${folder} may not import ui/${otherFolder}.`
			: undefined;
	}
	if (layer === otherLayer || LAYERS[layer]?.includes(otherLayer)) return undefined;
	// A pack carries its translations, which the game never reads.
	if (typesOnly && from.startsWith('game/packs/') && otherLayer === 'language') return undefined;
	// The screen and the drawings know the shapes of the game's data, and the drawings how a pack describes a puppet.
	const describes = typesOnly
		? ['art', 'ui'].includes(layer)
		: layer === 'art' && to.startsWith('game/packs/');
	if (describes && SIMULATION.includes(otherLayer)) return undefined;
	return `${layer} may not import ${otherLayer === '..' ? otherFolder : otherLayer}.`;
}

interface Import {
	source?: { value?: unknown } | null;
	importKind?: string;
}

/** An ESLint rule. It also sees `import()`, and tells ui/story from story, which a pattern cannot. */
export const oneWayImports: Rule.RuleModule = {
	create(context) {
		const inLib = (path: string): string => relative(LIB, path).replaceAll(sep, '/');
		const check = (node: Rule.Node & Import): void => {
			const path = String(node.source?.value).replace(/^\$lib/, LIB);
			if (!path.startsWith('.') && !path.startsWith(LIB)) return;
			const target = inLib(resolve(dirname(context.filename), path));
			const reason = whyBarred(inLib(context.filename), target, node.importKind === 'type');
			if (reason)
				context.report({ node, message: `${reason} Imports point one way: see docs/architecture.md.` });
		};
		return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
	}
};
