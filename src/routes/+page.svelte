<script lang="ts">
	import GamePage from '$lib/ui/play/GamePage.svelte';
	import { provideSession } from '$lib/runtime/session';

	provideSession();
</script>

<svelte:head>
	<title>Heartwood</title>
	<meta name="description" content="A woodcutter, a haunted valley and a talking axe." />
</svelte:head>

<GamePage />
