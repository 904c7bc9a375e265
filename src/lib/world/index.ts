export { giveItem } from './items/give';
export { changeTrust } from './neighbours/company';
