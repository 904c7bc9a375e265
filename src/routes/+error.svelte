<script lang="ts">
	import { t } from '$lib/language';
	import PageLink from '$lib/ui/parts/PageLink.svelte';
	import { page } from '$app/state';
</script>

<svelte:head><title>{t('Heartwood')}</title></svelte:head>

<main class="mx-auto flex min-h-dvh max-w-md flex-col items-center justify-center gap-4 p-6 text-center">
	<h1 class="text-3xl font-bold">
		{page.status === 404 ? t('No path goes this way') : t('Something went wrong')}
	</h1>
	<p class="note">{page.error && t(page.status === 404 ? 'Not Found' : page.error.message)}</p>
	<PageLink class="btn btn-primary" data-sveltekit-reload>{t('Back to the valley')}</PageLink>
	{#await import('$lib/ui/safety/ExportButton.svelte') then { default: ExportButton }}<ExportButton />{/await}
</main>
