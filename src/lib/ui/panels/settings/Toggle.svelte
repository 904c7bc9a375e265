<script lang="ts">
	interface Props {
		label: string;
		about?: string;
		checked: boolean;
		onchange: (checked: boolean) => void;
	}

	const { label, about, checked, onchange }: Props = $props();
	const id = $props.id();
</script>

<div class="flex items-center justify-between gap-3">
	<div class="min-w-0 grow">
		<label for={id} class="block cursor-pointer">{label}</label>
		{#if about}<p id="{id}-about" class="note">{about}</p>{/if}
	</div>
	<button
		{id}
		type="button"
		role="switch"
		aria-label={label}
		aria-checked={checked}
		aria-describedby={about && `${id}-about`}
		class="group flex h-[44px] w-[52px] shrink-0 items-center rounded-full"
		onclick={() => onchange(!checked)}
	>
		<span
			class="w-full rounded-full border border-faded p-[3px] group-aria-checked:border-ember group-aria-checked:bg-ember"
		>
			<span
				class="block size-[22px] rounded-full bg-faded transition-transform group-aria-checked:translate-x-[22px] group-aria-checked:bg-ink forced-colors:border rtl:group-aria-checked:-translate-x-[22px]"
			></span>
		</span>
	</button>
</div>
