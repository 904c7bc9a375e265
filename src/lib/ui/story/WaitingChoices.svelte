<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import Choices from './Choices.svelte';

	const session = getSession();
	const { telling } = $derived(session.view);
</script>

<!-- Each new question is a new list, which guards against stray taps and takes the focus again. -->
{#key `${telling?.id} ${telling?.beats}`}
	{#if telling?.choices}<Choices choices={telling.choices} />{/if}
{/key}
