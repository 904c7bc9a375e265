<script lang="ts">
	import { browser } from '$app/environment';
</script>

<svelte:head><title>Heartwood studio: the stage</title></svelte:head>

{#if browser}
	{#await import('$lib/studio/stage/StagePage.svelte') then { default: StagePage }}
		<StagePage />
	{:catch}
		<p role="alert" class="p-6">The stage could not be fetched. Reload the page when you are next online.</p>
	{/await}
{/if}
