import { hash } from '../../src/lib/kernel/hash';
import type { IndexedFile, Volume } from '../../src/lib/story/volumes';
import type { Site } from '../support/host';

/** The site with so many copies of its story, each under names of its own. There is still one opening. It is for first visits only. */
export function longerStory(site: Site, times: number): Site {
	const [address, bytes] = [...site].find(([path]) => /\/stories\..*\.json$/.test(path))!;
	const folder = address.slice(0, address.lastIndexOf('/') + 1);
	const index: IndexedFile[] = JSON.parse(String(bytes));
	const longer = new Map(site);
	const copies = Array.from({ length: times - 1 }, (_, copy) => {
		const named = (name: string) => `copy${copy}_${name}`;
		return index.map((file) => {
			const volume: Volume = JSON.parse(String(site.get(folder + file.volume)));
			for (const storylet of Object.values(volume).flatMap(({ storylets }) => storylets))
				storylet.lines = storylet.lines.map((line) => hash(named(line)));
			const renamed = Object.fromEntries(Object.entries(volume).map(([path, pages]) => [named(path), pages]));
			longer.set(folder + named(file.volume), Buffer.from(JSON.stringify(renamed)));
			const storylets = file.storylets.map((storylet) => ({
				...storylet,
				on: storylet.on.filter((event) => event !== 'game.started'),
				id: named(storylet.id)
			}));
			return { ...file, path: named(file.path), volume: named(file.volume), storylets };
		});
	});
	return longer.set(address, Buffer.from(JSON.stringify([index, ...copies].flat())));
}
