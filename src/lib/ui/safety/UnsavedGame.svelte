<script lang="ts">
	import { t } from '$lib/language';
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
			outcome = t(isFull(error) ? 'There is no room to store it. Export it instead.' : messageOf(error));
		}
	}

	async function exportIt(): Promise<void> {
		outcome = await downloadGame({ ...game, packs: session.packs });
	}
</script>

<Notice
	warning
	title={t('This tab had a game that was not saved')}
	text={outcome ||
		t('You are now playing the one that the other tab saved. If you go back, that one is kept as a backup.')}
	dismiss={t('Let it go')}
	ondismiss={() => (session.unsaved = undefined)}
>
	<button type="button" class="btn" onclick={goBack}>{t('Go back to it')}</button>
	<button type="button" class="btn" onclick={exportIt}>{t('Export it')}</button>
</Notice>
