<script lang="ts">
	import { pageAddress } from '$lib/runtime/offline/page-address';
	import { page } from '$app/state';
</script>

<svelte:head><title>Heartwood</title></svelte:head>

<main class="mx-auto flex min-h-dvh max-w-md flex-col items-center justify-center gap-4 p-6 text-center">
	<h1 class="text-3xl font-bold">{page.status === 404 ? 'No path goes this way' : 'Something went wrong'}</h1>
	<p class="note">{page.error?.message}</p>
	<a class="btn btn-primary" href={pageAddress()} data-sveltekit-reload>Back to the valley</a>
	{#await import('$lib/ui/safety/ExportButton.svelte') then { default: ExportButton }}<ExportButton />{/await}
</main>
