<script lang="ts">
	import { t } from '$lib/language';
	import { canKeepFile } from '$lib/runtime/files/file-keeper.svelte';
	import { isSeparateApp, thisDevice } from '$lib/ui/install/device';
	import Sentence from '$lib/ui/parts/Sentence.svelte';
	import FileSection from './FileSection.svelte';
	import OtherGames from './OtherGames.svelte';

	const { onarrived }: { onarrived: () => void } = $props();
</script>

{#snippet settings()}<b>{t('Settings')}</b>{/snippet}

<p>
	{#if isSeparateApp(thisDevice())}
		<Sentence
			{settings}
			text={t(
				'This app keeps a game of its own. Open Heartwood where you played before, go to {settings}, {move_my_game}, and copy it. Then paste it here.'
			)}
		>
			{#snippet move_my_game()}<b>{t('Move my game')}</b>{/snippet}
		</Sentence>
	{:else}
		<Sentence
			{settings}
			text={t(
				'Open Heartwood where you played before, go to {settings}, and press {export_game}. Then import that file here.'
			)}
		>
			{#snippet export_game()}<b>{t('Export game')}</b>{/snippet}
		</Sentence>
	{/if}
</p>
<OtherGames {onarrived} />
{#if canKeepFile()}<FileSection />{/if}
