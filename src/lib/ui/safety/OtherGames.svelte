<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t, verbatim } from '$lib/language';
	import { isFull, messageOf } from '$lib/storage/database/errors';
	import type { Backup } from '$lib/storage/database/records';
	import type { WholeGame } from '$lib/storage/saves/replace-game';
	import { isApple, thisDevice } from '$lib/ui/install/device';
	import PasteButton from '$lib/ui/parts/PasteButton.svelte';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { getSession } from '$lib/runtime/session';
	import { storageOf } from '$lib/runtime/session/browser-storage';
	import Backups from './Backups.svelte';
	import ExportButton from './ExportButton.svelte';
	import {
		describeSave,
		fromBackup,
		fromFile,
		fromTheBeginning,
		switchTo
	} from '$lib/runtime/session/other-games';

	interface Offer {
		question: string;
		confirm: string;
		done: string;
		/** Left out for a new game, which is made once the player has said what to keep. */
		game?: WholeGame;
		warnings?: string[];
	}

	interface Props {
		/** The buttons that come before importing and starting again. */
		children?: Snippet;
		/** With this, it only offers to bring a game in, and calls it once one has come. */
		onarrived?: () => void;
	}

	const { children, onarrived }: Props = $props();

	const session = getSession();
	const { db, store } = storageOf(session);
	let chooser: HTMLInputElement;
	let offer: Offer | undefined = $state.raw();
	let outcome = $state('');
	let failure = $state('');
	let keeping = $state(true);
	// A game that could not be opened has nothing to carry over.
	const canKeep = $derived(session.status !== 'damaged' && session.status !== 'crashed');
	let switches = $state(0);

	async function attempt(lead: string, work: () => Promise<unknown>): Promise<void> {
		outcome = failure = '';
		try {
			await work();
		} catch (error) {
			const cause = t(isFull(error) ? 'This device’s storage is full.' : messageOf(error));
			failure = `${lead} ${cause} ${t('Nothing has been changed.')}`;
		}
	}

	async function importChosen(): Promise<void> {
		const file = chooser.files?.[0];
		if (file) await offerFile(file, t('{file} cannot be imported.', { file: verbatim(file.name) }));
		// Otherwise choosing the same file again would fire no event.
		if (chooser) chooser.value = '';
	}

	function importPasted(text: string): void {
		if (text.trim()) void offerFile(new File([text], 'pasted'), t('What you pasted cannot be imported.'));
		else failure = t('There is nothing to paste. Copy your game first.');
	}

	function offerFile(file: File, refusal: string): Promise<void> {
		return attempt(refusal, async () => {
			const { game, warnings } = await fromFile(file);
			const question = t('Import this game ({progress})?', { progress: verbatim(describeSave(game.save)) });
			offer = { question, confirm: t('Import'), done: t('The game has been imported.'), game, warnings };
		});
	}

	function restore(backup: Backup): Promise<void> {
		return attempt(t('That backup cannot be restored.'), async () => {
			const game = await fromBackup(db, backup);
			const question = t('Go back to this game ({progress})?', {
				progress: verbatim(describeSave(game.save))
			});
			offer = { question, confirm: t('Restore'), done: t('The backup has been restored.'), game };
		});
	}

	function startAgain(): void {
		offer = {
			question: t('Start again from day 1?'),
			confirm: t('Start again'),
			done: t('A new game has begun.')
		};
	}

	function accept({ game, done }: Offer): Promise<void> {
		offer = undefined;
		return attempt(t('The game could not be replaced.'), async () => {
			await switchTo(session, game ?? (await fromTheBeginning(session, canKeep && keeping)));
			outcome = done;
			switches++;
			onarrived?.();
		});
	}
</script>

<div class="flex flex-wrap gap-2">
	{@render children?.()}
	{#if onarrived && isApple(thisDevice())}<PasteButton
			label={t('Paste my game')}
			onpaste={importPasted}
		/>{/if}
	<button type="button" class="btn" onclick={() => chooser.click()}>{t('Import game')}</button>
	{#if !onarrived}<button type="button" class="btn btn-danger" onclick={startAgain}>
			{t('Start again')}
		</button>{/if}
</div>
<input bind:this={chooser} type="file" hidden onchange={importChosen} />
<p aria-live="polite" class={outcome ? 'note' : 'sr-only'}>{outcome}</p>
{#if failure}<p role="alert" class="text-danger">{failure}</p>{/if}
{#if !onarrived}{#key switches}<Backups onrestore={restore} />{/key}{/if}

{#if offer}
	<Confirm
		question={offer.question}
		confirm={offer.confirm}
		onconfirm={() => offer && accept(offer)}
		oncancel={() => (offer = undefined)}
	>
		{#if !offer.game && canKeep}
			<label class="flex min-h-[44px] items-center gap-3">
				<input type="checkbox" class="size-5 shrink-0" bind:checked={keeping} />
				{t('Keep the book, the journal and what Maud has learned of your own days')}
			</label>
		{/if}
		<p>
			{#if store.claimed}
				{t('The game you have now is kept among the backups in this browser. You can take a copy as well.')}
			{:else}
				{t('The game you have now is not saved, and will be gone unless you export it first.')}
			{/if}
		</p>
		{#if offer.game?.drafts}<p>
				{t('Its drafts are added to the studio’s, and none there is written over.')}
			</p>{/if}
		{#each offer.warnings ?? [] as warning, index (index)}<p class="text-danger">{warning}</p>{/each}
		<div class="flex flex-wrap gap-2"><ExportButton {session} /></div>
	</Confirm>
{/if}
