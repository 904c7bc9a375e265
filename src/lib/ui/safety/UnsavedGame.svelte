<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import { switchTo } from '$lib/runtime/session/other-games';
	import { isFull, messageOf } from '$lib/storage/database/errors';
	import type { WholeGame } from '$lib/storage/saves/replace-game';
	import { downloadGame } from './export-game';
	import Notice from './Notice.svelte';

	const { game }: { game: WholeGame } = $props();
	const session = getSession();
	let outcome = $state('');

	async function goBack(): Promise<void> {
		try {
			await switchTo(session, game);
			session.unsaved = undefined;
		} catch (error) {
			outcome = isFull(error) ? 'There is no room to store it. Export it instead.' : messageOf(error);
		}
	}

	async function exportIt(): Promise<void> {
		outcome = await downloadGame({ ...game, packs: session.packs });
	}
</script>

<Notice
	warning
	title="This tab had a game that was not saved"
	text={outcome ||
		'You are now playing the one that the other tab saved. If you go back, that one is kept as a backup.'}
	dismiss="Let it go"
	ondismiss={() => (session.unsaved = undefined)}
>
	<button type="button" class="btn" onclick={goBack}>Go back to it</button>
	<button type="button" class="btn" onclick={exportIt}>Export it</button>
</Notice>
