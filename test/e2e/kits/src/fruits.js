export const FRUITS = ['Apple', 'Banana', 'Cherry'];
