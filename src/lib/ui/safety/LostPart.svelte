<script lang="ts">
	import { onMount } from 'svelte';
	import { t } from '$lib/language';
	import Notice from './Notice.svelte';
	import { getSession } from '$lib/runtime/session';
	import { whenToRetry } from '$lib/runtime/offline/when-to-retry';
	import { claimReload, refetchLost, reloadWouldHelp } from '$lib/runtime/offline/reloading';
	import { updates } from '$lib/runtime/offline/updates.svelte';

	const session = getSession();
	let folded = $state(false);
	let shown = true;

	async function reload(): Promise<void> {
		await refetchLost();
		await session.save();
		updates.apply();
	}

	async function reloadWhenItHelps(): Promise<void> {
		for (let failures = 0; shown; failures++) {
			await whenToRetry(failures);
			if (!shown || !(await reloadWouldHelp())) continue;
			await session.save();
			// A reload would lose an unsaved game, so only the player may ask for one.
			if (shown && !session.trouble && claimReload()) return updates.apply();
		}
	}

	onMount(() => {
		void reloadWhenItHelps();
		return () => (shown = false);
	});
</script>

{#if folded}
	<button type="button" class="btn btn-danger" onclick={() => (folded = false)}>{t('Part missing')}</button>
{:else}
	<Notice
		warning
		urgent
		title={t('Part of the game could not be fetched')}
		text={session.trouble
			? t(
					'Check the connection. Your game is not being saved, so a reload would lose what you have done since.'
				)
			: t(
					'Check the connection. The game keeps asking, and will carry on from where you are when it arrives.'
				)}
		dismiss={t('Keep playing')}
		ondismiss={() => (folded = true)}
	>
		<button type="button" class="btn" onclick={reload}>{t('Reload')}</button>
	</Notice>
{/if}
