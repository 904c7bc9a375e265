<script lang="ts">
	import { fragmentIn } from '$lib/authoring/link-text';
	import { msg } from '$lib/kernel/wording';
	import { t, verbatim } from '$lib/language';
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import PageLink from '$lib/ui/parts/PageLink.svelte';
	import type { Pack } from '$lib/storage/database/records';
	import { messageOf } from '$lib/storage/database/errors';
	import { enablePack, removePack } from '$lib/storage/stories/packs';
	import PasteButton from '$lib/ui/parts/PasteButton.svelte';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import { builtInPacks } from '$lib/runtime/packs/built-in-packs';
	import { fromDrop, type ChosenFile } from '$lib/runtime/packs/chosen-files';
	import { isScratchGame } from '$lib/storage/database/name';
	import AskToReplace from './AskToReplace.svelte';
	import FileButton from './FileButton.svelte';
	import type { Outcome } from '$lib/runtime/packs/install-pack';
	import OutcomeNote from './OutcomeNote.svelte';
	import { clashesAmong, clashesOf, contentsOf, creditOf } from '$lib/runtime/packs/pack-notes';

	const session = getSession();
	const { db } = storageOf(session);
	const id = $props.id();
	let outcome: Outcome | undefined = $state();
	let removing: string | undefined = $state();
	let question: AskToReplace;
	let hovering = $state(false);
	const clashes = $derived(clashesAmong(session.packs));

	async function attempt(work: () => Promise<Outcome | void>): Promise<void> {
		try {
			outcome = (await work()) ?? undefined;
		} catch (error) {
			outcome = {
				message: t('Nothing was changed. {cause}', { cause: messageOf(error) }),
				problems: [],
				failed: true
			};
		}
	}

	function add(files: ChosenFile[] | Promise<ChosenFile[]>): void {
		outcome = { message: msg('Reading the pack…'), problems: [] };
		// The ink compiler is fetched only by those who add a pack.
		void attempt(async () =>
			(await import('$lib/runtime/packs/install-pack')).installFiles(db, await files, question.ask)
		);
	}

	/** Only the fragment is used, so the pack opens in this copy of the game, whichever site the link names. */
	async function openLink(text: string): Promise<void> {
		const fragment = fragmentIn(text);
		if (!fragment)
			return void (outcome = {
				message: msg('What you pasted is not a link to a pack.'),
				problems: [],
				failed: true
			});
		await session.save();
		location.assign(pageAddress('shared/') + fragment);
	}

	function drop(event: DragEvent): void {
		event.preventDefault();
		hovering = false;
		if (event.dataTransfer?.files.length && !isScratchGame()) add(fromDrop(event.dataTransfer));
	}

	async function toggle(pack: Pack, box: HTMLInputElement): Promise<Outcome | void> {
		const problems = box.checked ? clashesOf(pack, session.packs) : [];
		if (problems.length === 0) return enablePack(db, pack.name, box.checked);
		box.checked = false;
		return {
			message: t('“{pack}” stays off until the other pack is switched off.', { pack: verbatim(pack.name) }),
			problems,
			failed: true
		};
	}

	function remove(name: string): void {
		removing = undefined;
		void attempt(() => removePack(db, name));
	}
</script>

<section
	aria-labelledby={id}
	class="space-y-3"
	ondragover={(event) => (event.preventDefault(), (hovering = true))}
	ondragleave={() => (hovering = false)}
	ondrop={drop}
>
	<h3 {id} class="heading">{t('Story packs')}</h3>
	{#each builtInPacks(session.packs) as pack (pack.name)}
		<p class="card">
			{pack.name}
			<span class="note">
				{t('{contents}, built into this site', { contents: verbatim(contentsOf(pack)) })}
			</span>
		</p>
	{/each}
	{#each session.packs as pack (pack.name)}
		{@const { name, enabled, fault } = pack}
		{@const clash = clashes.get(name)?.[0]}
		<div class="card flex flex-wrap items-center gap-x-3 py-1">
			<label class="flex min-h-[44px] min-w-0 flex-[1_1_12rem] items-center gap-3">
				<input
					type="checkbox"
					class="size-5 shrink-0"
					checked={enabled}
					onchange={({ currentTarget }) => attempt(() => toggle(pack, currentTarget))}
				/>
				<span class="min-w-0">
					{name}
					{#if !fault}
						<span class="note">{contentsOf(pack)}</span>
						<span class="note block">{creditOf(pack)}</span>
					{/if}
				</span>
			</label>
			<button
				type="button"
				class="btn btn-quiet"
				aria-label={t('Remove {pack}', { pack: verbatim(name) })}
				onclick={() => (removing = name)}
			>
				{t('Remove')}
			</button>
			{#if fault}
				<p class="min-w-0 basis-full pb-2 text-sm">
					<span class="text-danger">
						{t('This version of the game cannot read this pack, so it is silent.')}
					</span>
					{t('Its files are kept, and go with an export.')}
					<b>{t('{file}, line {line}:', { file: verbatim(fault.file), line: fault.line })}</b>
					{fault.message}
				</p>
			{:else if clash}
				<p class="min-w-0 basis-full pb-2 text-sm">
					<span class="text-danger">{t('This pack is silent while another is switched on.')}</span>
					{clash.message}
				</p>
			{/if}
		</div>
	{/each}
	<div class={['card flex flex-wrap items-center gap-3 border-dashed', hovering && 'border-ember']}>
		{#if isScratchGame()}
			<p class="note">{t('This scratch game is thrown away, so no pack can be added to it.')}</p>
			<PageLink class="link" to="studio/">{t('Open the studio')}</PageLink>
		{:else}
			<FileButton label={t('Add a pack')} onchoose={add} />
			<PasteButton label={t('Paste a link')} onpaste={openLink} />
			<p class="note flex-[1_1_10rem]">
				<Sentence
					text={t(
						'Choose or drop an .ink file or a zip, or drop a folder. Or write your own in the {studio}.'
					)}
				>
					{#snippet studio()}<PageLink class="link" to="studio/">{t('studio')}</PageLink>{/snippet}
				</Sentence>
			</p>
		{/if}
	</div>
	<OutcomeNote {outcome} />
</section>

<AskToReplace bind:this={question} />
{#if removing !== undefined}
	{@const name = removing}
	<Confirm
		question={t('Remove “{pack}”?', { pack: verbatim(name) })}
		confirm={t('Remove')}
		onconfirm={() => remove(name)}
		oncancel={() => (removing = undefined)}
	>
		<p>
			{t(
				'Your game, your journal and what Maud remembers all stay. The pack’s people and things are put away, and come back as they were if you add it again. For that you will need its file.'
			)}
		</p>
	</Confirm>
{/if}
