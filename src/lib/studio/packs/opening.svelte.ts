import { baseName, isAbout, isStory, isTranslation } from '$lib/authoring/file-names';
import { readAbout } from '$lib/authoring/pack-about';
import { freeName } from '$lib/runtime/packs/likeness';
import type { SourceFile } from '$lib/story/source';
import type { DraftPack, Drafts } from '../drafts.svelte';
import { STARTERS } from '../starters';
import { withAbout } from './identity';

const STARTER: SourceFile = { path: 'remark.ink', text: STARTERS.remark };
const UNNAMED = 'My pack';

/** What has been opened and waits for an answer: files that would replace drafts, or a pack that is here already. */
interface Question {
	files: SourceFile[];
	name: string;
	twin?: DraftPack;
}

/** Takes files and whole packs into the studio, and asks before it would write over anything. */
export class Opening {
	question: Question | undefined = $state.raw();

	constructor(
		private readonly drafts: Drafts,
		private readonly onopened: (files: readonly SourceFile[]) => void
	) {}

	beginPack(): void {
		void this.drafts.beginPack([STARTER], freeName(UNNAMED, this.drafts.packs));
	}

	offerFiles(chosen: SourceFile[]): void {
		// A translation that comes back from Poedit has lost its folder.
		const files = chosen.map(({ path, text }) => {
			const same = isTranslation(path)
				? this.drafts.files.filter((file) => baseName(file.path) === path)
				: [];
			return { path: same.length === 1 ? same[0]!.path : path, text };
		});
		const replaces = files.some(({ path, text }) => (this.drafts.find(path)?.text ?? text) !== text);
		if (replaces && !this.isUntouched) this.question = { files, name: '' };
		else this.takeFiles(files);
	}

	offerPack(files: SourceFile[], name: string): void {
		const id = readAbout(files).about?.id;
		const twin = id ? this.drafts.packs.find(({ about }) => about.id === id) : undefined;
		if (twin) this.question = { files, name, twin };
		else
			this.takePack(
				files,
				freeName(name, this.drafts.packs),
				this.isUntouched ? this.drafts.folder : undefined
			);
	}

	replace({ files, name, twin }: Question): void {
		if (twin) this.takePack(files, name, twin.folder);
		else this.takeFiles(files);
	}

	/** The copy is another pack, with an id of its own. */
	keepBoth({ files, name, twin }: Question): void {
		const copy = withAbout(files, { id: '', name: freeName(twin?.name ?? name, this.drafts.packs) });
		this.takePack(copy, name);
	}

	/** The pack is still only what the studio began it with. */
	private get isUntouched(): boolean {
		const { files, pack } = this.drafts;
		const isOurs = ({ path, text }: SourceFile): boolean =>
			isAbout(path) || (path === STARTER.path && text === STARTER.text);
		return files.every(isOurs) && !pack?.about.author && (pack?.name ?? UNNAMED).startsWith(UNNAMED);
	}

	private takeFiles(files: readonly SourceFile[]): void {
		this.question = undefined;
		const bringsStory = files.some(({ path }) => isStory(path));
		if (bringsStory && this.isUntouched && this.drafts.find(STARTER.path))
			void this.drafts.remove(STARTER.path);
		for (const file of files) void this.drafts.put(file);
		this.onopened(files);
	}

	private takePack(files: readonly SourceFile[], name: string, folder?: string): void {
		this.question = undefined;
		void this.drafts.beginPack(files, name, folder);
		this.onopened(files);
	}
}
