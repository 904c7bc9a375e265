import { hash } from '../../src/lib/kernel/hash';
import { divideStory } from '../../src/lib/story/volumes';
import { shippedStories } from '../../src/tooling/shipped-content';
import { relisted, type Site } from '../support/host';

/**
 * The site with so many copies of its story, each under names of its own. There is still one opening. The copies are
 * chosen among and played as the original is, and a stored game has heard none of them.
 */
export function longerStory(site: Site, times: number): Site {
	const address = [...site.keys()].find((path) => /\/stories\..*\.json$/.test(path))!;
	const folder = address.slice(0, address.lastIndexOf('/') + 1);
	const story = shippedStories();
	const copies = Array.from({ length: times - 1 }, (_, copy) => {
		const named = (name: string) => `copy${copy}_${name}`;
		return story.map((file) => {
			const storylets = file.storylets.map((storylet) => ({
				...storylet,
				id: named(storylet.id),
				on: storylet.on.filter((event) => event !== 'game.started'),
				lines: storylet.lines.map((line) => hash(named(line)))
			}));
			return { ...file, path: named(file.path), storylets };
		});
	});
	const longer = new Map([...site].filter(([path]) => !/\/(ink|index)\.[^/]*\.json$/.test(path)));
	const contents = divideStory([story, ...copies].flat(), (volume) => {
		const name = `volume.${longer.size}.json`;
		longer.set(folder + name, Buffer.from(JSON.stringify(volume)));
		return name;
	});
	return relisted(longer.set(address, Buffer.from(JSON.stringify(contents))));
}
