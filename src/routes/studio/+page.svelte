<script lang="ts">
	import { browser } from '$app/environment';
</script>

<svelte:head><title>Heartwood studio</title></svelte:head>

<!-- The editor needs a browser, so the prerendered page is only this line. -->
{#snippet line(text: string)}<main class="note grid h-dvh place-items-center p-6">{text}</main>{/snippet}

{#if browser}
	{#await import('$lib/studio/StudioPage.svelte')}
		{@render line('Opening the studio…')}
	{:then { default: StudioPage }}
		<StudioPage />
	{:catch}
		{@render line('The studio could not be fetched. Reload the page when you are next online.')}
	{/await}
{:else}
	{@render line('Opening the studio…')}
{/if}
