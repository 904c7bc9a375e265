<script lang="ts">
	import { isError } from '$lib/authoring/problems';
	import { getStudio } from '../studio.svelte';
	import ShareDialog from './ShareDialog.svelte';

	const studio = getStudio();
	const { drafts } = studio;
	const id = $props.id();
	const fault = $derived(studio.report.problems.find(isError));
	let wanted = $state(false);
	/** A press just after an edit waits for the check. */
	const sound = $derived(studio.checked === drafts.files && !fault);

	$effect(() => {
		if (fault && studio.checked === drafts.files) wanted = false;
	});
</script>

<button
	type="button"
	class="btn"
	disabled={Boolean(fault)}
	aria-describedby={fault && id}
	onclick={() => (wanted = true)}
>
	Share
</button>
{#if fault}
	{@const { file, line } = fault}
	<p {id} class="note">
		A pack with an error cannot be shared.
		<button
			type="button"
			class="link min-h-[44px] text-left"
			onclick={() => drafts.find(file) && studio.goTo(file, line)}
		>
			Mend {file}, line {line}.
		</button>
	</p>
{/if}
{#if wanted && sound}
	<ShareDialog name={drafts.pack?.name ?? ''} sources={drafts.files} onclose={() => (wanted = false)} />
{/if}
