// The UI kits are optional peers and are not installed here. test/looks checks the adapters against
// the kits' real types.
declare module '@mui/material';
declare module '@mantine/core';
