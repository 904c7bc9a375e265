import stamp from 'virtual:heartwood/compiler-stamp';
import type { PackCompiler } from '$lib/storage/stories/refresh-packs';

/** The compiler is fetched only when some pack needs it. */
export const packCompiler: PackCompiler = {
	stamp,
	async compile({ name, sources }) {
		const { recompilePack } = await import('./client');
		return { ...(await recompilePack(name, sources)), stamp };
	}
};
