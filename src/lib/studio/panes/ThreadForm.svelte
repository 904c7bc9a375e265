<script lang="ts">
	import { getStudio } from '../studio.svelte';

	const { rehearsal } = getStudio();
	const { threads } = $derived(rehearsal.names.data);
	const mine = $derived(Object.keys(rehearsal.world?.threads ?? {}));
	/** The game's own are out of sight with the rest of its stories, since their titles give things away. */
	const shipped = $derived(rehearsal.withShipped && rehearsal.shipped.length ? Object.keys(threads) : []);
	const ids = $derived([...new Set([...mine, ...shipped])]);
	let picked = $state('');
	const thread = $derived(ids.includes(picked) ? picked : ids[0]);
	/** Every telling of every stage. */
	const tellings = $derived(
		(threads[thread ?? '']?.stages ?? []).flatMap(({ tells }, index) =>
			tells.map((storylet) => ({ index, storylet }))
		)
	);
	let pickedTelling = $state('');
	const telling = $derived(tellings.find(({ storylet }) => storylet === pickedTelling) ?? tellings[0]);
</script>

{#if thread && telling}
	<select
		class="field"
		aria-label="Thread"
		value={thread}
		onchange={({ currentTarget }) => (picked = currentTarget.value)}
	>
		{#each ids as id (id)}<option value={id}>{threads[id]?.title} ({id})</option>{/each}
	</select>
	<div class="flex gap-2">
		<select
			class="field"
			aria-label="Stage of the thread"
			value={telling.storylet}
			onchange={({ currentTarget }) => (pickedTelling = currentTarget.value)}
		>
			{#each tellings as { index, storylet }, place (place)}
				<option value={storylet}>{index + 1}. {storylet}</option>
			{/each}
		</select>
		<button
			type="button"
			class="btn btn-primary shrink-0"
			onclick={() => rehearsal.add({ kind: 'jump', thread, storylet: telling.storylet })}
		>
			Jump
		</button>
	</div>
{:else}
	<p class="note">You have no threads. Begin one under Files, or rehearse among the game's own stories.</p>
{/if}
