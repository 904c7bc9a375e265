<script lang="ts">
	import { t } from '$lib/language';
	import GamePage from '$lib/ui/play/GamePage.svelte';
	import { provideSession } from '$lib/runtime/session';

	provideSession();
</script>

<svelte:head>
	<title>{t('Heartwood')}</title>
	<meta name="description" content={t('A woodcutter, a haunted valley and a talking axe.')} />
</svelte:head>

<GamePage />
