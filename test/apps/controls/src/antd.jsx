import { ConfigProvider, DatePicker, Input, InputNumber, Select } from 'antd';
import dayjs from 'dayjs';
import { offer, teas } from './page.jsx';

const still = { token: { motion: false } };

offer({
  text: ({ value, onChange }) => (
    <Input allowClear value={value} onChange={(event) => onChange(event.target.value)} />
  ),
  number: ({ value, onChange }) => <InputNumber value={value} onChange={onChange} />,
  date: ({ value, onChange }) => (
    <ConfigProvider theme={still}>
      <DatePicker value={value && dayjs(value)} onChange={(day) => onChange(day && day.toDate())} />
    </ConfigProvider>
  ),
  select: ({ value, onChange }) => (
    <ConfigProvider theme={still}>
      <Select
        allowClear
        virtual={false}
        placeholder="Any"
        options={teas.map((tea) => ({ value: tea, label: tea }))}
        value={value}
        onChange={onChange}
      />
    </ConfigProvider>
  ),
});
