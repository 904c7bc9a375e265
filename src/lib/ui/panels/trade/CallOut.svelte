<script lang="ts">
	import { getSession } from '$lib/runtime/session';

	const VERBS = [
		['WHISPER', 'Whisper'],
		['NORMAL', 'Speak'],
		['SCREAM', 'Scream']
	] as const;
	const session = getSession();
	const { cast, valley } = session.data;
	const { reach, longest } = valley.speech;
	const id = $props.id();
	let message = $state('');
	let answer = $state('');

	async function say(mode: keyof typeof reach): Promise<void> {
		if (!message.trim()) return void (answer = 'Write something to say first.');
		const events = await session.send({ do: 'say', message: message.trim(), mode });
		answer = '';
		if (!events.some(({ type }) => type === 'said')) return;
		const listeners = events.flatMap((event) =>
			event.type === 'heard' ? (cast[event.who]?.name ?? []) : []
		);
		answer = listeners.length
			? `Heard by ${new Intl.ListFormat('en-GB').format(listeners)}.`
			: 'Nobody was near enough to hear.';
		message = '';
	}
</script>

<form
	class="grid grid-cols-1 gap-2"
	onsubmit={(event) => {
		event.preventDefault();
		void say('NORMAL');
	}}
>
	<label for={id}>What you say</label>
	<input {id} class="field" bind:value={message} maxlength={longest} autocomplete="off" enterkeyhint="send" />
	<div class="flex flex-wrap gap-2">
		{#each VERBS as [mode, verb] (mode)}
			<button type="button" class="btn grow" onclick={() => say(mode)}>{verb}</button>
		{/each}
	</div>
	<p class="note">
		A whisper carries {reach.WHISPER} place, speech {reach.NORMAL} and a scream {reach.SCREAM}. A scream
		fetches those far off and offends those near.
	</p>
	<p aria-live="polite">{answer}</p>
</form>
