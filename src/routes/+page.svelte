<script lang="ts">
	import PlayScreen from '$lib/ui/play/PlayScreen.svelte';
	import Safety from '$lib/ui/safety/Safety.svelte';
	import { provideSession } from '$lib/runtime/session';

	const session = provideSession();
</script>

<svelte:head>
	<title>Heartwood</title>
	<meta name="description" content="A woodcutter, a haunted valley and a talking axe." />
</svelte:head>

<svelte:boundary onerror={(error) => session.crash(error)}>
	<PlayScreen />
</svelte:boundary>
<Safety />
