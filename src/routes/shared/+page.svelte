<script lang="ts">
	import { browser } from '$app/environment';
	import { t } from '$lib/language';
</script>

<svelte:head><title>{t('A story pack for Heartwood')}</title></svelte:head>

<!-- The pack is in the address's fragment, which only a browser has. -->
{#snippet line(text: string)}<main class="note grid h-dvh place-items-center p-6">{text}</main>{/snippet}

{#if browser}
	{#await import('$lib/ui/shared-pack/SharedPage.svelte')}
		{@render line(t('Opening the pack…'))}
	{:then { default: SharedPage }}
		<SharedPage />
	{:catch}
		{@render line(t('This page could not be fetched. Reload it when you are next online.'))}
	{/await}
{:else}
	{@render line(t('Opening the pack…'))}
{/if}
