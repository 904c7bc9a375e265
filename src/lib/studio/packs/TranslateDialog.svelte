<script lang="ts">
	import { languageTag } from '$lib/authoring/translation/po-read';
	import { zipOf } from '$lib/authoring/share-link';
	import { gameStrings, packStrings } from '$lib/runtime/packs/compiler/client';
	import { messageOf } from '$lib/storage/database/errors';
	import { download } from '$lib/ui/parts/download';
	import { modal } from '$lib/ui/parts/modal';
	import { resolve } from '$app/paths';
	import { downloadFile } from '../download';
	import { getStudio } from '../studio.svelte';

	const { onclose }: { onclose: () => void } = $props();
	const studio = getStudio();
	const { drafts } = studio;
	let dialog: HTMLDialogElement;
	let typed = $state('');
	let status = $state('');
	let busy = $state(false);
	const language = $derived(languageTag(typed));
	const name = $derived(language && new Intl.DisplayNames('en', { type: 'language' }).of(language));

	async function write(work: (language: string) => Promise<string>): Promise<void> {
		if (!language) return void (status = 'Give the language’s tag first, such as fr or pt-BR.');
		if (busy) return;
		[busy, status] = [true, 'Writing…'];
		status = await work(language).catch((error) => `Nothing was written. ${messageOf(error)}`);
		busy = false;
	}

	async function ofPack(language: string): Promise<string> {
		const { files, refusal } = await packStrings(drafts.files, language);
		if (refusal) throw new Error(refusal);
		for (const file of files) await drafts.put(file);
		files.forEach(downloadFile);
		return `${files[0]?.path} is in this pack, and downloaded. When it is translated, open it here again.`;
	}

	async function ofGame(language: string): Promise<string> {
		const listed = await fetch(`${resolve('/')}studio/strings.json`).then(
			(response) => response.text(),
			() =>
				Promise.reject(
					new Error('The game’s text is not kept for offline use. Try again when you are online.')
				)
		);
		const { files, refusal } = await gameStrings(listed, drafts.files, language);
		if (refusal) throw new Error(refusal);
		await download(`heartwood-${language}.zip`, zipOf(files));
		return `heartwood-${language}.zip is downloaded. It is a pack: add it in Settings to see your translation.`;
	}
</script>

<dialog
	bind:this={dialog}
	aria-label="Translate"
	class="dialog-box w-[min(28rem,100vw-24px)] space-y-3"
	{@attach modal(() => onclose())}
>
	<h2 class="text-xl leading-tight font-bold">Translate</h2>
	<p class="note">
		This writes PO files, for Poedit or Weblate. Translations in this pack are kept, and those whose original
		has changed are marked. The game’s text gives away its whole story.
	</p>
	<label class="grid text-sm text-faded">
		Language’s tag
		<input class="field" placeholder="fr, pt-BR, ja" autocapitalize="off" bind:value={typed} />
	</label>
	<p role="status">{status || name}</p>
	<div class="flex flex-wrap justify-end gap-2">
		<button type="button" class="btn btn-quiet" onclick={() => (dialog.close(), onclose())}>Close</button>
		<button type="button" class="btn" onclick={() => write(ofGame)}>The game’s text</button>
		<button type="button" class="btn btn-primary" onclick={() => write(ofPack)}>This pack’s text</button>
	</div>
</dialog>
