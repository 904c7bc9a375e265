<script lang="ts">
	import type { Snippet } from 'svelte';
	import { isFull, messageOf } from '$lib/storage/database/errors';
	import type { Backup } from '$lib/storage/database/records';
	import type { WholeGame } from '$lib/storage/saves/replace-game';
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { getSession } from '$lib/ui/session';
	import { storageOf } from '$lib/ui/session/browser-storage';
	import Backups from './Backups.svelte';
	import ExportButton from './ExportButton.svelte';
	import { describeSave, fromBackup, fromFile, fromTheBeginning, switchTo } from './other-games';

	interface Offer {
		question: string;
		confirm: string;
		done: string;
		game: WholeGame;
		warnings?: string[];
	}

	/** The buttons that come before importing and starting again. */
	const { children }: { children: Snippet } = $props();

	const session = getSession();
	const { db, store } = storageOf(session);
	let chooser: HTMLInputElement;
	let offer: Offer | undefined = $state.raw();
	let outcome = $state('');
	let failure = $state('');
	let switches = $state(0);

	async function attempt(lead: string, work: () => Promise<unknown>): Promise<void> {
		outcome = failure = '';
		try {
			await work();
		} catch (error) {
			const cause = isFull(error) ? 'This device’s storage is full.' : messageOf(error);
			failure = `${lead} ${cause} Nothing has been changed.`;
		}
	}

	async function importChosen(): Promise<void> {
		const file = chooser.files?.[0];
		if (!file) return;
		await attempt(`${file.name} cannot be imported.`, async () => {
			const { game, warnings } = await fromFile(file);
			const question = `Import this game (${describeSave(game.save)})?`;
			offer = { question, confirm: 'Import', done: 'The game has been imported.', game, warnings };
		});
		// Otherwise choosing the same file again would go unheard.
		if (chooser) chooser.value = '';
	}

	function restore(backup: Backup): Promise<void> {
		return attempt('That backup cannot be restored.', async () => {
			const game = await fromBackup(db, backup);
			const question = `Go back to this game (${describeSave(game.save)})?`;
			offer = { question, confirm: 'Restore', done: 'The backup has been restored.', game };
		});
	}

	function startAgain(): void {
		const game = fromTheBeginning(session);
		offer = {
			question: 'Start again from day 1?',
			confirm: 'Start again',
			done: 'A new game has begun.',
			game
		};
	}

	function accept({ game, done }: Offer): Promise<void> {
		offer = undefined;
		return attempt('The game could not be replaced.', async () => {
			await switchTo(session, game);
			outcome = done;
			switches++;
		});
	}
</script>

<div class="flex flex-wrap gap-2">
	{@render children()}
	<button type="button" class="btn" onclick={() => chooser.click()}>Import game</button>
	<button type="button" class="btn btn-danger" onclick={startAgain}>Start again</button>
</div>
<input bind:this={chooser} type="file" hidden onchange={importChosen} />
<p aria-live="polite" class={outcome ? 'note' : 'sr-only'}>{outcome}</p>
{#if failure}<p role="alert" class="text-danger">{failure}</p>{/if}
{#key switches}<Backups onrestore={restore} />{/key}

{#if offer}
	<Confirm
		question={offer.question}
		confirm={offer.confirm}
		onconfirm={() => offer && accept(offer)}
		oncancel={() => (offer = undefined)}
	>
		<p>
			{#if store.claimed}
				The game you have now is kept among the backups in this browser. You can take a copy as well.
			{:else}
				The game you have now is not saved, and will be gone unless you export it first.
			{/if}
		</p>
		{#each offer.warnings ?? [] as warning, index (index)}<p class="text-danger">{warning}</p>{/each}
		<div class="flex flex-wrap gap-2"><ExportButton {session} /></div>
	</Confirm>
{/if}
