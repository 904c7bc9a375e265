<script lang="ts">
	import { CATALOGUE } from '$lib/authoring/catalogue';
	import { checkFact } from '$lib/authoring/checks/facts';
	import { valueMeeting } from '../rehearsal/values';
	import { getStudio } from '../studio.svelte';
	import ValueInput from './ValueInput.svelte';

	const studio = getStudio();
	const { rehearsal } = studio;
	const { names } = $derived(studio);
	const id = $props.id();
	let typed = $state('');
	let refusal = $state('');

	/** Those that the writer's own conditions read come first. */
	const suggestions = $derived.by(() => {
		const read = studio.report.storylets.flatMap(({ storylet }) => storylet.when.map(({ fact }) => fact));
		const all = [
			...read.filter((fact) => checkFact(fact, [], { names }).length === 0),
			...CATALOGUE.facts.map(({ name }) => name.replace(/NAME$/, ''))
		];
		return all.filter((name, index) => all.indexOf(name) === index);
	});

	function add(event: SubmitEvent): void {
		event.preventDefault();
		const name = typed.trim();
		refusal = checkFact(name, [], { names })[0]?.message ?? '';
		if (refusal) return;
		rehearsal.setFact(name, valueMeeting(name, '', [], names));
		typed = '';
	}
</script>

{#each Object.entries(rehearsal.facts) as [name, value] (name)}
	<div class="flex items-center gap-1">
		<ValueInput {name} {value} onchange={(next) => rehearsal.setFact(name, next)} />
		<button
			type="button"
			class="btn btn-quiet"
			aria-label="Unset {name}"
			onclick={() => rehearsal.setFact(name, undefined)}
		>
			×
		</button>
	</div>
{/each}
<form class="flex gap-2" onsubmit={add}>
	<input
		class="field"
		aria-label="Fact to set"
		placeholder="hunger_pct, days_known, memory.…"
		list={id}
		autocapitalize="off"
		required
		bind:value={typed}
	/>
	<datalist {id}>
		{#each suggestions as name (name)}<option value={name}></option>{/each}
	</datalist>
	<button class="btn shrink-0">Set</button>
</form>
{#if refusal}<p role="alert" class="text-sm text-danger">{refusal}</p>{/if}
