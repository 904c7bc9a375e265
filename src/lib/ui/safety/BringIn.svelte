<script lang="ts">
	import { canKeepFile } from '$lib/runtime/files/file-keeper.svelte';
	import { isSeparateApp, thisDevice } from '$lib/ui/install/device';
	import FileSection from './FileSection.svelte';
	import OtherGames from './OtherGames.svelte';

	const { onarrived }: { onarrived: () => void } = $props();
</script>

<p>
	{#if isSeparateApp(thisDevice())}
		This app keeps a game of its own. Open Heartwood where you played before, go to <b>Settings</b>,
		<b>Move my game</b>, and copy it. Then paste it here.
	{:else}
		Open Heartwood where you played before, go to <b>Settings</b>, and press <b>Export game</b>. Then import
		that file here.
	{/if}
</p>
<OtherGames {onarrived} />
{#if canKeepFile()}<FileSection />{/if}
