<script lang="ts">
	import Confirm from '$lib/ui/parts/Confirm.svelte';
	import { getStudio } from '../studio.svelte';

	const { drafts, opening } = getStudio();
</script>

{#if opening.question}
	{@const { question } = opening}
	{@const { twin, files } = question}
	<Confirm
		question={twin ? `Replace your drafts of “${twin.name}”?` : 'Replace your drafts of the same name?'}
		confirm="Replace"
		onconfirm={() => opening.replace(question)}
		oncancel={() => (opening.question = undefined)}
		other={twin && { label: 'Keep both', onchoose: () => opening.keepBoth(question) }}
	>
		<p>
			{twin
				? 'The studio has this pack already. If you keep both, the one that you are opening becomes another pack.'
				: files.flatMap(({ path }) => drafts.find(path)?.path ?? []).join(', ')}
		</p>
	</Confirm>
{/if}
