<script lang="ts">
	import { currentTelling } from '$lib/speech/views';
	import { getSession } from '$lib/runtime/session';
	import Choices from './Choices.svelte';

	const session = getSession();
	const choices = $derived(currentTelling(session.game.ctx)?.choices);
</script>

<!-- Each new question is a new list, which settles and takes the focus afresh. -->
{#key choices}
	{#if choices}<Choices {choices} />{/if}
{/key}
