import { isInk, isLitter, withoutEnding } from '$lib/authoring/file-names';

export interface ChosenFile {
	path: string;
	file: File;
}

export function fromInput(input: HTMLInputElement): ChosenFile[] {
	const files = [...(input.files ?? [])]
		.map((file) => ({ path: file.webkitRelativePath || file.name, file }))
		.filter(({ path }) => !path.includes('/') || !path.split('/').slice(1).some(isLitter));
	// So that choosing the same file again, once corrected, is noticed.
	input.value = '';
	return files;
}

/** The dropped files, and the files inside any dropped folder. */
export async function fromDrop(transfer: DataTransfer): Promise<ChosenFile[]> {
	// A drop can only be read before the first `await`.
	const items = [...transfer.items].map((item) => ({
		entry: item.webkitGetAsEntry(),
		file: item.getAsFile()
	}));
	const found = items.map(({ entry, file }) =>
		entry?.isDirectory ? inside(entry) : file ? [{ path: file.name, file }] : []
	);
	return (await Promise.all(found)).flat();
}

async function inside(entry: FileSystemEntry): Promise<ChosenFile[]> {
	if (isLitter(entry.name)) return [];
	if (entry.isFile) {
		const file = await new Promise<File>((resolve, reject) =>
			(entry as FileSystemFileEntry).file(resolve, reject)
		);
		return [{ path: entry.fullPath.slice(1), file }];
	}
	const reader = (entry as FileSystemDirectoryEntry).createReader();
	const files: ChosenFile[] = [];
	// A folder is listed in batches, and an empty one ends it.
	for (;;) {
		const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
			reader.readEntries(resolve, reject)
		);
		if (batch.length === 0) return files;
		for (const child of batch) files.push(...(await inside(child)));
	}
}

/** A pack that does not name itself is named for its folder, its zip or its first story. */
export function packName(files: readonly { path: string }[]): string {
	const path = (files.find(({ path }) => isInk(path)) ?? files[0])?.path ?? 'pack';
	return (path.includes('/') ? path.replace(/\/.*/, '') : withoutEnding(path)).normalize();
}
