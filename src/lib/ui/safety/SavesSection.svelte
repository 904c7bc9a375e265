<script lang="ts">
	import { onMount } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import ExportButton from './ExportButton.svelte';
	import OtherGames from './OtherGames.svelte';
	import { persistence } from './persistence.svelte';
	import { TROUBLES } from './wording';

	const session = getSession();
	let asked = $state(false);

	onMount(() => void persistence.check());

	async function ask(): Promise<void> {
		await persistence.ask();
		asked = true;
	}
</script>

<section class="relative space-y-3">
	<h3 class="heading">Your game</h3>
	<div aria-live="polite">
		{#if session.trouble}
			<p class="text-danger">Your game is not being saved. {TROUBLES[session.trouble]}</p>
		{:else if persistence.granted}
			<p>It is saved on this device as you play, and the browser has promised to keep it.</p>
		{:else}
			<p>
				It is saved on this device as you play, but the browser {asked
					? 'would not promise'
					: 'has not promised'}
				to keep it if you stay away for long. Install Heartwood, or export a copy now and then.
			</p>
		{/if}
	</div>
	<OtherGames>
		<ExportButton {session} />
		{#if persistence.granted === false}
			<button type="button" class="btn" onclick={ask}>Ask the browser to keep it</button>
		{/if}
	</OtherGames>
</section>
