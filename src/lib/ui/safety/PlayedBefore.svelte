<script lang="ts">
	import { t } from '$lib/language';
	import { isSeparateApp, thisDevice } from '$lib/ui/install/device';
	import { modal } from '$lib/ui/parts/modal';

	const { onarrived }: { onarrived: () => void } = $props();
	const id = $props.id();
	// Whoever opens a newly installed app has most likely just left a game in the browser.
	const expected = isSeparateApp(thisDevice());
	let open = $state(false);
	const close = (): void => void (open = false);
</script>

<!-- In the opening's sky, where it asks nothing of a new player. -->
<button
	type="button"
	class={[
		'btn absolute top-[60px] left-[max(8px,env(safe-area-inset-left))] z-20 rounded-full py-0 text-[min(0.9375rem,20px)]',
		expected ? 'btn-primary' : 'border-transparent bg-night/80 text-faded'
	]}
	onclick={() => (open = true)}
>
	{expected ? t('Bring my game') : t('Played before?')}
</button>
{#if open}
	<dialog aria-labelledby={id} class="dialog-box space-y-3" {@attach modal(close)}>
		<h2 {id} class="text-xl leading-tight font-bold">{t('Bring a game here')}</h2>
		{#await import('./BringIn.svelte') then { default: BringIn }}<BringIn
				onarrived={() => (close(), onarrived())}
			/>{/await}
		<button type="button" class="btn btn-quiet" onclick={close}>{t('Back to the clearing')}</button>
	</dialog>
{/if}
