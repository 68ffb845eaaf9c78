id: append-after-sized-make
invalid:
  - |
    func names(users []User) []string {
    	all := make([]string, len(users))
    	for _, user := range users {
    		all = append(all, user.Name)
    	}
    	return all
    }
valid:
  - |
    func names(users []User) []string {
    	all := make([]string, 0, len(users))
    	for _, user := range users {
    		all = append(all, user.Name)
    	}
    	return all
    }
  - |
    func names(users []User) []string {
    	all := make([]string, len(users))
    	copy(all, known)
    	for _, user := range users {
    		all = append(all, user.Name)
    	}
    	return all
    }
  - |
    func names(users []User) []string {
    	all := make([]string, len(users))
    	for i, user := range users {
    		all[i] = user.Name
    	}
    	return all
    }
  - |
    func clean(parts []string) string {
    	kept := make([]string, len(parts))
    	for _, part := range parts {
    		kept = append(kept, escape(part))
    	}
    	return path.Join(kept...)
    }
  - |
    func top(counts map[string]int) []int {
    	all := make([]int, len(counts))
    	for _, count := range counts {
    		all = append(all, count)
    	}
    	sort.Sort(sort.Reverse(sort.IntSlice(all)))
    	return all[:3]
    }
  - |
    func names() []string {
    	var ids []int
    	result := make([]string, len(ids))
    	for _, user := range load(&ids) {
    		result = append(result, user.Name)
    	}
    	return result
    }
