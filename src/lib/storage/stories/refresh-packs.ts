import type { Database } from '../database/database';
import type { CompiledPack, Pack } from '../database/records';

export interface PackCompiler {
	/** Differs whenever the same sources might compile to something else. */
	stamp: string;
	/** Rejects only if the compiler itself cannot be loaded. A fault in the pack is part of the result. */
	compile(pack: Pack): Promise<CompiledPack>;
}

/** The pack as this compiler makes it. If the compiler cannot be loaded it stays as it is, to be tried again. */
export async function upToDate(pack: Pack, compiler: PackCompiler): Promise<Pack> {
	if (pack.stamp === compiler.stamp) return pack;
	const { name, enabled, sources } = pack;
	return compiler.compile(pack).then(
		(compiled) => ({ name, enabled, sources, ...compiled }),
		() => pack
	);
}

/** Compiles again each pack that another compiler made, and stores it if it can. */
export function refreshPacks(db: Database, packs: readonly Pack[], compiler: PackCompiler): Promise<Pack[]> {
	return Promise.all(
		packs.map(async (pack) => {
			const fresh = await upToDate(pack, compiler);
			// A pack that cannot be stored still plays, and is compiled again at the next visit.
			if (fresh !== pack) await store(db, fresh).catch(() => {});
			return fresh;
		})
	);
}

/** While it was being compiled, the pack may have been removed, replaced or switched off. */
function store(db: Database, fresh: Pack): Promise<void> {
	return db.read(() =>
		db.transaction('rw', db.packs, async () => {
			const stored = await db.packs.get(fresh.name);
			if (!stored || JSON.stringify(stored.sources) !== JSON.stringify(fresh.sources)) return;
			await db.packs.put({ ...fresh, enabled: stored.enabled });
		})
	);
}
