<script lang="ts">
	import { fromInput, type ChosenFile } from '$lib/runtime/packs/chosen-files';

	const {
		label,
		folder = false,
		onchoose
	}: { label: string; folder?: boolean; onchoose: (files: ChosenFile[]) => void } = $props();

	function chosen(input: HTMLInputElement): void {
		const files = fromInput(input);
		if (files.length) onchoose(files);
	}
</script>

<!-- No `accept`: phones do not know .ink, and would grey such files out. -->
<label class="btn relative cursor-pointer outline-offset-2 outline-moon has-focus-visible:outline-2">
	{label}
	<input
		type="file"
		multiple
		webkitdirectory={folder}
		class="absolute inset-0 size-full cursor-pointer opacity-0"
		onchange={({ currentTarget }) => chosen(currentTarget)}
	/>
</label>
