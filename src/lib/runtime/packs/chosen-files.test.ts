import { describe, expect, it } from 'vitest';
import { fromDrop, packName } from './chosen-files';

type Tree = { [name: string]: Tree | string };

/** What a browser makes of a dropped file or folder. It lists a folder two entries at a time. */
function entry(fullPath: string, content: Tree | string): object {
	const name = fullPath.split('/').at(-1)!;
	if (typeof content === 'string')
		return {
			name,
			fullPath,
			isFile: true,
			file: (give: (file: File) => void) => give(new File([content], name))
		};
	const children = Object.entries(content).map(([name, child]) => entry(`${fullPath}/${name}`, child));
	const readEntries = (give: (batch: object[]) => void) => give(children.splice(0, 2));
	return { name, fullPath, isDirectory: true, createReader: () => ({ readEntries }) };
}

function drop(tree: Tree) {
	const items = Object.entries(tree).map(([name, content]) => ({
		webkitGetAsEntry: () => entry(`/${name}`, content),
		getAsFile: () => new File([typeof content === 'string' ? content : ''], name)
	}));
	return fromDrop({ items } as unknown as DataTransfer);
}

const paths = async (tree: Tree) => (await drop(tree)).map(({ path }) => path);

describe('a dropped folder', () => {
	it('gives every story in it, however deep and however many', async () => {
		expect(await paths({ Owls: { 'a.ink': '', 'b.ink': '', 'c.INK': '', more: { 'd.ink': '' } } })).toEqual([
			'Owls/a.ink',
			'Owls/b.ink',
			'Owls/c.INK',
			'Owls/more/d.ink'
		]);
	});

	it('leaves out litter, but keeps every other file so that it can be explained', async () => {
		const litter = { '._a.ink': '', __MACOSX: { 'a.ink': '' }, 'README.md': '' };
		expect(await paths({ Owls: { ...litter, 'a.ink.txt': '' } })).toEqual([
			'Owls/README.md',
			'Owls/a.ink.txt'
		]);
	});

	it('names the pack', async () => {
		expect(packName(await drop({ 'Owls v1.2': { more: { 'a.ink': '' } } }))).toBe('Owls v1.2');
	});

	it('can come together with loose files', async () => {
		expect(await paths({ Owls: { 'a.ink': '' }, 'b.zip': '' })).toEqual(['Owls/a.ink', 'b.zip']);
	});
});
