<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import Choices from './Choices.svelte';

	const session = getSession();
	const { telling } = $derived(session.view);
</script>

<!-- Each new question is a new list, which settles and takes the focus afresh. -->
{#key `${telling?.id} ${telling?.beats}`}
	{#if telling?.choices}<Choices choices={telling.choices} />{/if}
{/key}
