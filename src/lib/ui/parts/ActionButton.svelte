<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { HTMLButtonAttributes } from 'svelte/elements';
	import type { Command } from '$lib/kernel/commands';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { readRefusal } from '$lib/runtime/views/panels/refusal';
	import Confirm from './Confirm.svelte';
	import { notice } from './notice.svelte';

	interface Props extends Pick<HTMLButtonAttributes, 'class' | 'aria-label'> {
		command: Command;
		primary?: boolean;
		/** Print the reason under the button while it is off. Pressing it always gives the reason. */
		explain?: boolean;
		/** A question to ask first, for what cannot be undone. */
		confirm?: string;
		/** Runs once the command has been sent. */
		ondone?: () => void;
		children: Snippet;
	}

	const {
		command,
		primary,
		explain,
		confirm,
		ondone,
		children,
		class: classes,
		'aria-label': label
	}: Props = $props();
	const session = getSession();
	const id = $props.id();
	const reason = $derived(session.read(readRefusal, command));
	let asking = $state(false);

	function press(): void {
		if (reason) notice.show(reason);
		else if (confirm) asking = true;
		else send();
	}

	function send(): void {
		asking = false;
		notice.clear();
		session.send(command);
		ondone?.();
	}
</script>

<!-- Not `disabled`: a button that is off keeps the focus, and can be pressed to learn why. -->
<button
	type="button"
	class={['btn', primary && 'btn-primary', classes]}
	aria-label={label}
	aria-disabled={Boolean(reason)}
	aria-describedby={reason && id}
	title={reason && t(reason)}
	onclick={press}
>
	{@render children()}
</button>
{#if reason}<span {id} class="note block" hidden={!explain}>{t(reason)}</span>{/if}
{#if asking && confirm}
	<Confirm question={t(confirm)} confirm={t('Yes')} onconfirm={send} oncancel={() => (asking = false)} />
{/if}
