<script lang="ts">
	import type { ThingView } from '$lib/world/views/things';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/ui/session';
	import Row from './Row.svelte';
	import Section from './Section.svelte';
	import { amountOf, kilograms } from './wording';

	const { things }: { things: ThingView[] } = $props();
	const session = getSession();

	function takeAll(): void {
		for (const { id } of things) void session.send({ do: 'pickup', dropId: id });
	}
</script>

{#if things.length}
	<Section title="On the ground">
		<ul>
			{#each things as thing (thing.id)}
				<Row name={amountOf(thing)} note={kilograms(thing.weight * thing.quantity)}>
					<ActionButton command={{ do: 'pickup', dropId: thing.id }} aria-label="Pick up {thing.name}">
						Pick up
					</ActionButton>
				</Row>
			{/each}
		</ul>
		{#if things.length > 1}<button type="button" class="btn mt-2 w-full" onclick={takeAll}>
				Take everything
			</button>{/if}
	</Section>
{/if}
