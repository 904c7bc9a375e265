<script lang="ts">
	import { browser } from '$app/environment';
	import { t } from '$lib/language';
</script>

<svelte:head><title>{t('A daily reminder from Heartwood')}</title></svelte:head>

<!-- On an iPhone only Safari hands a file to Calendar, so the installed app sends the player here. No game is opened. -->
<main class="mx-auto flex min-h-dvh max-w-md flex-col justify-center gap-4 p-5">
	<h1 class="text-3xl font-bold">{t('Heartwood')}</h1>
	{#if browser}
		{#await import('$lib/ui/panels/notes/Reminder.svelte') then { default: Reminder }}
			<Reminder sentWith={location.hash} />
		{:catch}
			<p role="alert">{t('This page could not be fetched. Reload it when you are next online.')}</p>
		{/await}
	{/if}
</main>
