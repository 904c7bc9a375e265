<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { getSession } from '$lib/runtime/session';
	import { readName } from '$lib/runtime/views/panels/name';

	const session = getSession();
	const id = $props.id();
	let name = $state(session.read(readName));

	async function rename(event: SubmitEvent): Promise<void> {
		event.preventDefault();
		const events = await session.send({ do: 'rename', name });
		if (!events.some(({ type }) => type === 'rejected'))
			notice.show(t('You are {player}.', { player: verbatim(session.read(readName)) }));
	}
</script>

<form onsubmit={rename}>
	<label for={id} class="mb-1 block">{t('Your name')}</label>
	<div class="flex flex-wrap gap-2">
		<input {id} class="field flex-[1_1_8rem]" autocomplete="nickname" bind:value={name} />
		<button class="btn">{t('Rename')}</button>
	</div>
</form>
