<script lang="ts">
	import { t } from '$lib/language';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import { hasSeparateApp, thisDevice } from './device';
	import { install } from './install.svelte';
</script>

<p>
	{t(
		install.way === 'steps' && install.steps
			? install.steps
			: 'Heartwood can live on your home screen, and needs no network there.'
	)}
	{#if hasSeparateApp(thisDevice())}
		<Sentence text={t('The app starts with no game: {move_my_game}, in Settings, takes this one along.')}>
			{#snippet move_my_game()}<b>{t('Move my game')}</b>{/snippet}
		</Sentence>
	{/if}
</p>
